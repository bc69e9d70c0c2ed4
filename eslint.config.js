import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "vitalstream-data/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      // Names come from users' files, so markup is only ever made by a template, which escapes them.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["monitor-service/**"], languageOptions: { globals: globals.browser } },
  { files: ["system-tests/**"], languageOptions: { globals: globals.node } },
];
