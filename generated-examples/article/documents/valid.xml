<?xml version="1.0" encoding="UTF-8"?>
<article xmlns="urn:example:article" xml:lang="en">
  <info>
    <keywords>xml automata</keywords>
    <title>Content models as automata</title>
    <published>2026-03</published>
  </info>
  <section id="states">
    <title>States</title>
    <para>Each child element moves the automaton to its <emphasis>next</emphasis> state.
      For <code>maxOccurs</code>, see <link to="counters">counters</link>.</para>
    <figure>
      <caption>One state</caption>
      <svg xmlns="http://www.w3.org/2000/svg"><circle cx="20" cy="20" r="16"/></svg>
    </figure>
    <section id="counters">
      <title>Counters</title>
      <listing language="xml"><![CDATA[<xs:element name="line" maxOccurs="9999"/>]]></listing>
    </section>
  </section>
</article>
