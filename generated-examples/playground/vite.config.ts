import { defineConfig } from "vite";

// A header, because a worker takes its policy from its own response and not from a meta element.
const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

export default defineConfig({
  base: "./",
  build: { assetsInlineLimit: 0 },
  worker: { format: "es" },
  preview: { host: "127.0.0.1", headers: { "Content-Security-Policy": policy.join("; ") } },
});
