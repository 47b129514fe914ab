import { defineConfig } from "vite";

// Relative URLs let the built page be served from any folder.
export default defineConfig({ base: "./" });
