// ESLint as a peer: the security rules alone, without type information.
import parser from "@typescript-eslint/parser";
import security from "eslint-plugin-security";

export default [
  {
    ...security.configs.recommended,
    files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts}"],
    languageOptions: { parser },
  },
];
