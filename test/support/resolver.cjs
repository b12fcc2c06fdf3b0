// GitHub's packages export only under "import". The tests compile them to CommonJS.
module.exports = (name, options) =>
  options.defaultResolver(
    name,
    name.startsWith('@actions/') ? { ...options, conditions: ['import', 'default'] } : options,
  );
