// Stands in for jest's resolver, which is native code that Wine 8 cannot load. It plays no part in matching tests.
exports.ResolverFactory = class {
  cloneWithOptions() {
    return this;
  }

  clearCache() {}

  sync(folder, name) {
    try {
      return { path: require.resolve(name, { paths: [folder] }) };
    } catch (error) {
      return { error: error.message };
    }
  }
};
