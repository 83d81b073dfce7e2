import typescript from 'typescript-eslint';

export default [
  { ignores: ['dist', 'server', '*.mjs'] },
  ...typescript.configs.strictTypeChecked,
  ...typescript.configs.stylisticTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
];
