import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target", "build"] },
  js.configs.recommended,
  {
    files: ["bench/**/*.js", "ffi/web/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "prefer-const": "error" },
  },
  { files: ["tests/**/*.mjs"], languageOptions: { globals: globals.node } },
];
