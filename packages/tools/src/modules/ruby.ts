import { FINDER_VARIABLE, type Interpreter } from './interpreter';

/** The name is a gem's, or what `require` takes. */
const FINDER = String.raw`
name = ARGV[0]
spec = Gem::Specification.find_all_by_name(name).max_by(&:version) || Gem::Specification.find_by_path(name)
files = $LOAD_PATH.flat_map { |folder| %w[rb so bundle].map { |ending| File.join(folder.to_s, "#{name}.#{ending}") } }
file = files.find { |each| File.file?(each) }
found = spec ? [spec.full_gem_path, spec.version] : [file].compact
puts ["\nci-tools", RbConfig::CONFIG['prefix'] == '/usr' ? 'system' : 'other', *found].join("\t")
`;

export const ruby: Interpreter = {
  commands: ['ruby'],
  args: ['-e', `eval ENV['${FINDER_VARIABLE}']`, '--'],
  finder: FINDER,
  supply(module) {
    const gem = module.replaceAll('/', '-');
    const packages = { apt: `ruby-${gem.toLowerCase().replaceAll('_', '-')}`, dnf: `rubygem-${gem}` };
    return { packages, command: `gem install ${gem}`, isGuess: gem !== module };
  },
};
