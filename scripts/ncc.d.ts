declare module '@vercel/ncc' {
  /** One of webpack's modules. One that was joined from several has those in `modules`. */
  interface Module {
    resource?: string;
    modules?: Module[];
  }

  export default function ncc(
    entry: string,
    options: Record<string, unknown>,
  ): Promise<{
    code: string;
    assets: Record<string, { source: string | Buffer }>;
    stats: { compilation: { modules: Set<Module>; chunkGraph: { getNumberOfModuleChunks(module: Module): number } } };
  }>;
}
