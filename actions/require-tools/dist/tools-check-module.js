const e=require("./process-environment.js"),t=require("./steps-require-tools-run.js"),n=require("./index.js"),r=[[`pnpm-lock.yaml`,`pnpm`,`add --save-dev`],[`yarn.lock`,`yarn`,`add --dev`],[`bun.lock`,`bun`,`add --dev`],[`bun.lockb`,`bun`,`add --dev`]];function i(e,t){let[,n=`npm`,i=`install --save-dev`]=r.find(([n])=>o(e,n,t))??[];return{manager:n,add:i}}function a(e,t,r){let i=o(e,`package.json`,t),a=(i&&n.A(e.files,i))??``,{dependencies:s,devDependencies:c,optionalDependencies:l}=n.k(()=>JSON.parse(a.trim()))??{};return Object.hasOwn({...s,...c,...l},r)}function o(e,t,r){let i=n.M(e),a=i.join(r,t);return e.files.stat(a)?a:i.dirname(r)===r?null:o(e,t,i.dirname(r))}const s=`CI_TOOLS_FINDER`,c=String.raw`
const fs = require('fs');
const path = require('path');
const name = process.argv[1];
const owner = name.split('/').slice(0, name.startsWith('@') ? 2 : 1).join('/');
const resolves = (request) => {
  try {
    return require.resolve(request);
  } catch (error) {
    return error.code === 'ERR_PACKAGE_PATH_NOT_EXPORTED' ? '' : null;
  }
};
const manifests = (require.resolve.paths('x') || []).map((folder) => path.join(folder, owner, 'package.json'));
const manifest = manifests.find((file) => fs.existsSync(file));
const stated = () => JSON.parse(fs.readFileSync(manifest, 'utf8').trim()).version;
let found = [];
if (manifest && (name === owner || resolves(name) !== null)) found = [path.dirname(manifest), stated()];
else if (resolves('node:' + name)) found = [process.execPath, process.versions.node];
else if (resolves(name)) found = [resolves(name)];
console.log(['\nci-tools', 'other', ...found].join('\t'));
`,l={commands:[`node`],args:[`-e`,`eval(process.env.${s})`,`--`],finder:c,supply(e,{machine:t}){let n=e.split(`/`,e.startsWith(`@`)?2:1).join(`/`),{manager:r,add:o}=i(t,t.cwd);return{hint:a(t,t.cwd,n)?`Run: ${r} install`:`Run: ${r} ${o} ${n}`}}},u=String.raw`
my ($name, $needs_version) = @ARGV;
(my $file = "$name.pm") =~ s{::}{/}g;
my ($path) = grep { -f } map { "$_/$file" } grep { !ref } @INC;
my $version = '';
if ($path && open my $source, '<', $path) {
  my $is_own = 1;
  while (my $line = <$source>) {
    last if $line =~ /^__(?:END|DATA)__/;
    next if $line =~ /^=[a-z]/ .. $line =~ /^=cut/;
    $is_own = $1 eq $name if $line =~ /^\s*package\s+([\w:]+)/;
    next unless $is_own;
    next unless $line =~ /^\s*package\s+\S+\s+(v?\d[\d._]*)/
      || $line =~ /^\s*(?:BEGIN\s*\{\s*)?(?:our\s+)?\$(?:\Q$name\E::)?VERSION\s*=\s*['"]?(v?\d[\d._]*)['"]?\s*[;}]/;
    $version = $1;
    last;
  }
  if ($needs_version && $version eq '') {
    require $file;
    $version = $name->VERSION;
  }
}
print join("\t", "\nci-tools", $^X =~ m{^/usr/bin/} ? 'system' : 'other', $path ? ($path, $version) : ()), "\n";
`,d=new Map(Object.entries({"Data::Dumper":`perl`,"Digest::SHA":`perl`,"ExtUtils::MakeMaker":`perl`,"File::Compare":`perl`,"File::Copy":`perl`,FindBin:`perl`,"IPC::Cmd":`perl`,"JSON::PP":`perl`,LWP:`libwww-perl`,"LWP::Simple":`libwww-perl`,"LWP::UserAgent":`libwww-perl`,"Pod::Man":`perl`,"Pod::Usage":`perl`,"Test::More":`perl`,"Time::Piece":`perl`,"YAML::XS":`libyaml-libyaml-perl`})),f={commands:[`perl`],args:[`-e`,`eval $ENV{${s}} or die $@`,`--`],finder:u,scheme:`decimal`,supply(e){let t=e.replaceAll(`::`,`-`),n=t.toLowerCase().replaceAll(`_`,`-`),r={apt:`lib${n}-perl`,dnf:`perl-${t}`,apk:`perl-${n}`,pacman:`perl-${n}`};return{packages:{apt:d.get(e)},likelyPackages:[r],hint:`Run: cpan ${e}`}}},p=new Map(Object.entries({attr:[`attrs`,`attr`],bs4:[`beautifulsoup4`,`bs4`],Crypto:[`pycryptodome`],cv2:[`opencv-python`,`opencv`],dateutil:[`python-dateutil`,`dateutil`],dns:[`dnspython`,`dnspython`],dotenv:[`python-dotenv`,`dotenv`],elftools:[`pyelftools`,`pyelftools`],gi:[`PyGObject`,`gi`],git:[`GitPython`,`git`],"google.protobuf":[`protobuf`,`protobuf`],grpc:[`grpcio`,`grpcio`],jwt:[`PyJWT`,`jwt`],magic:[`python-magic`,`magic`],OpenSSL:[`pyOpenSSL`,`openssl`],PIL:[`Pillow`,`pil`],pkg_resources:[`setuptools`,`pkg-resources`],serial:[`pyserial`,`serial`],skimage:[`scikit-image`,`skimage`],sklearn:[`scikit-learn`,`sklearn`],usb:[`pyusb`,`usb`],yaml:[`PyYAML`,`yaml`],zmq:[`pyzmq`,`zmq`]})),m=`boto3 build cffi click coverage cryptography docutils flask jinja2 jsonschema lxml mako markdown
  matplotlib numpy packaging pandas pexpect ply psutil pygments pyparsing pytest requests scipy setuptools six sphinx
  toml tomli virtualenv wheel`.split(/\s+/),h=new Map([[`venv`,{apt:`python3-venv`}],[`ensurepip`,{apt:`python3-venv`}],[`tkinter`,{apt:`python3-tk`,dnf:`python3-tkinter`,apk:`python3-tkinter`,pacman:`tk`}],...[`bz2`,`ctypes`,`curses`,`lzma`,`readline`,`sqlite3`,`ssl`,`zlib`].map(e=>[e,{}])]),g=String.raw`
import sys
# The working directory must not stand in for the parts of the standard library that we import.
whole = sys.path[:]
installed = [entry for entry in whole if entry not in ('', os.getcwd())]
sys.path[:] = installed
import importlib, re, types
name, needs_version = sys.argv[1], len(sys.argv) > 2
try:
    from importlib import metadata
except ImportError:
    metadata = None

# These are there even when Python was built without the library that they wrap.
WRAPPERS = 'bz2 ctypes curses dbm.gnu lzma sqlite3 ssl tkinter'.split()

def distributions(folders):
    return [each for each in metadata.distributions(path=folders) if each.metadata['Name']] if metadata else []

def files_of(distribution):
    return [line.split(',')[0] for line in (distribution.read_text('RECORD') or '').splitlines()]

def provides(distribution, module):
    stem, files = module.replace('.', '/'), files_of(distribution)
    if any(file.startswith((stem + '/', stem + '.')) for file in files):
        return True
    return module in (distribution.read_text('top_level.txt') or '').split()

def plain(text):
    return re.sub(r'[-_.]+', '-', text).lower()

def namesakes():
    return [each for each in distributions(installed) if plain(each.metadata['Name']) == plain(name)]

def locate(module, folders):
    for finder in sys.meta_path:
        spec = finder.find_spec(module, folders) if hasattr(finder, 'find_spec') else None
        if spec:
            return spec

def find(parts):
    """The specs of a module and its parents, as far as they are found. No parent's __init__ is run."""
    specs, folders = [], None
    for count in range(1, len(parts) + 1):
        module = '.'.join(parts[:count])
        loaded = getattr(sys.modules.get(module), '__spec__', None)
        spec = loaded or (locate(module, folders) if count == 1 or folders else None)
        if not spec:
            break
        specs.append(spec)
        folders = list(spec.submodule_search_locations or [])
        if module not in sys.modules:
            sys.modules[module] = types.ModuleType(module)
            sys.modules[module].__path__ = folders
    return specs

def place_of(spec):
    if spec.origin not in (None, 'namespace'):
        return spec.origin
    # Any folder can be imported, but one with no code in it is no module.
    for folder in spec.submodule_search_locations or []:
        for _, _, files in os.walk(folder):
            if any(file.endswith(('.py', '.pyc', '.so', '.pyd')) for file in files):
                return folder

def root_of(spec):
    folders = list(spec.submodule_search_locations or [])
    return os.path.dirname(folders[0] if folders else spec.origin or '')

def load(folders):
    sys.path[:] = folders
    try:
        return importlib.import_module(name)
    except ImportError:
        return None

def version_of(specs, place, folders):
    owners = [each for each in distributions([root_of(specs[0])]) if provides(each, name)]
    if not owners and root_of(specs[0]) != os.getcwd():
        owners = namesakes()
    if len(set(each.version for each in owners)) == 1:
        return owners[0].version
    if place.endswith('.py') and os.path.isfile(place):
        with open(place, errors='replace') as source:
            stated = re.search(r'''^__version__(?:: *str)? *= *['"]([^'"\n]+)['"]\s*(?:#.*)?$''', source.read(), re.M)
        if stated:
            return stated.group(1)
    return getattr(load(folders), '__version__', '') if needs_version else ''

def look():
    parts, before = name.split('.'), set(sys.modules)
    sys.path[:] = whole
    specs = find(parts)
    for added in set(sys.modules) - before:
        del sys.modules[added]
    is_local = bool(specs) and root_of(specs[0]) == os.getcwd()
    sys.path[:] = installed
    place = len(specs) == len(parts) and place_of(specs[-1])
    if place:
        if name in WRAPPERS and not is_local and not load(installed):
            return []
        return [place, version_of(specs, place, whole if is_local else installed)]
    # six.moves and gi.repository.Gtk exist only once their parents have run.
    if name.startswith(('six.', 'gi.repository.')) and specs and not is_local and load(installed):
        return [place_of(specs[0]), '']
    # A distribution's name will do too: PyYAML for yaml.
    for each in namesakes():
        if not provides(each, name):
            return [str(each.locate_file('')), each.version]
    return []

is_system = sys.prefix == '/usr'
print('\t'.join(['\nci-tools', 'system' if is_system else 'other'] + [str(each) for each in look()]))
`,_={commands:[`python3`,`python`],onWindows:[`python`,`python3`],args:[`-B`,`-c`,`import os; exec(os.environ['${s}'])`],finder:g,supply:function(e,{command:n,isThere:r}){let i=h.get(e);if(i)return{packages:i,hint:`Install a Python that was built with ${e}.`};if(e===`pip`)return{packages:t.Ht(`pip`)?.packages,hint:`Run: ${n} -m ensurepip`};let[a=e]=e.split(`.`),o=a.toLowerCase(),s=p.get(e)??p.get(a)??(m.includes(o)?[a,o]:void 0),[c=a,l]=s??[],u=[o,c.toLowerCase()].map(e=>e.replaceAll(`_`,`-`).replace(/^python-/,``)),d=s?`Run`:`If its package has the same name, run`;return{packages:l?{apt:`python3-${l}`}:void 0,likelyPackages:u.map(e=>({apt:`python3-${e}`,dnf:`python3-${e}`,apk:`py3-${e}`,pacman:`python-${e}`})),hint:`${d}: ${n} -m pip install ${r?`--upgrade `:``}${c}`}}},v=String.raw`
name = ARGV[0]
spec = Gem::Specification.find_all_by_name(name).reject(&:missing_extensions?).max_by(&:version) || Gem::Specification.find_by_path(name)
files = $LOAD_PATH.flat_map { |folder| %w[rb so bundle].map { |ending| File.join(folder.to_s, "#{name}.#{ending}") } }
file = files.find { |each| File.file?(each) }
found = spec ? [spec.full_gem_path, spec.version] : [file].compact
puts ["\nci-tools", RbConfig::CONFIG['prefix'] == '/usr' ? 'system' : 'other', *found].join("\t")
`,y={python:_,perl:f,ruby:{commands:[`ruby`],args:[`-e`,`eval ENV['${s}']`,`--`],finder:v,supply(e,{machine:t}){let r=e.replaceAll(`/`,`-`),i=`ruby-${r.toLowerCase().replaceAll(`_`,`-`)}`,a={apt:i,dnf:`rubygem-${r}`,apk:i,pacman:i};return n.A(t.files,n.M(t).join(t.cwd,`Gemfile.lock`))?.includes(`    ${r} (`)?{hint:`Run: bundle install`}:{likelyPackages:[a],hint:`${r===e?`Run`:`If the gem has that name, run`}: gem install ${r}`}}},node:l},b=/^ci-tools\t(system|other)(?:\t([^\t\r\n]+)(?:\t([^\r\n]*))?)?\r?$/m;exports.checkModule=async function(n,r,i){let{machine:a,timeoutMs:o}=n,{module:c}=i,l=y[i.language],u=a.platform===`win32`&&l.onWindows||l.commands,d=t.st(n,i.interpreter===i.language?u:[i.interpreter],c);if(typeof d!=`string`)return d;let f=[...l.args,c,...t.ct(r.range)?[`version`]:[]],p=await e.i(a,{...t.jt,[s]:l.finder}).capture({program:d,args:f},{timeoutMs:o}),m=t.St(a,d),[,h,g,_=``]=b.exec(p.stdout)??[];if(!h){let e={name:m,args:[],captured:p,timeoutMs:o},n=t.wt(e)??t.Dt(e,`failed`);return{status:`broken`,path:d,...n,message:`${c} cannot be looked up. ${n.message}`}}let v=l.supply(c,{machine:a,command:t.Mt(d),isThere:g!==void 0}),{packages:x,likelyPackages:S}=h===`system`?v:{packages:void 0,likelyPackages:void 0},C={hint:v.hint,want:{commands:[],range:r.range,likelyPackages:S}};if(!g)return{status:`missing`,message:`${m} does not find ${c}.`,packages:x,...C};let w={message:`${c} states no version.`,hint:`Drop the range.`},T={subject:c,path:g,version:t.bt(_),scheme:l.scheme,doubt:w,remedy:C};return{...t.lt(T,r.range),packages:x}};