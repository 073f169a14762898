// Plain JavaScript, since it also runs where nothing is installed.

/** What a module makes of a document. A refusal is a result too, which the round trips judge. */
export function observe(module, bytes) {
  const observation = { result: module.validate(bytes) };
  try {
    observation.value = module.parse(bytes);
    observation.text = module.serialize(observation.value);
  } catch (error) {
    observation.refusal = { name: error.name, message: error.message, errors: error.errors };
  }
  return observation;
}
