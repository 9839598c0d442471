import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    // The newest syntax that Safari 14 and Chrome 90 both read.
    languageOptions: { ecmaVersion: 2021, globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "Literal[regex.pattern=/\\(\\?<[=!]/]",
          message: "Safari 14 has no lookbehind.",
        },
        {
          selector: "NewExpression[callee.name=FormData][arguments.length=2]",
          message: "Safari 14 ignores the submitter. Use dataOf in kit/forms.js.",
        },
      ],
    },
  },
  {
    files: ["**/kit/early.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script" },
    rules: { "no-var": "off" },
  },
];
