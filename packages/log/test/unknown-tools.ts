/**
 * Failures in the manner of tools that have no format, or whose format these lines don't fit. A line of the cause
 * starts with ». They are model-written and model-labelled, and keep the ranking's rules from undoing each other.
 */
export const UNKNOWN_TOOLS = {
  'a wrong flag, and then the usage': `
»flag provided but not defined: -out
Usage of gen:
  -output string
    	where to write, or the errors go to stderr
  -strict
    	fail on unknown fields`,
  'a Tcl suite': `
[ok]: SET and GET an item
»[err]: Expire is replicated in tests/unit/expire.tcl
»Expected '3' to be equal to '4'
[ok]: Error is returned for a wrong type
                   The End
Execution time of different units:
  1 seconds - unit/printver
  9 seconds - unit/expire
!!! WARNING The following tests failed:
»*** [err]: Expire is replicated in tests/unit/expire.tcl
Cleanup: may take some time... OK`,
  'a Vim suite': `
Starting Vader: test/cart.vader
    (1/3) [EXECUTE] is empty
»    (2/3) [EXECUTE] (X) 4 should be equal to 3
    (3/3) [EXECUTE] shows an error
  Success/Total: 2/3
Elapsed time: 0.21 sec.`,
  'a Vim script': `
»Error detected while processing function cart#total:
»line    4:
»E121: Undefined variable: prise
Done.`,
  'Emacs Lisp': `
   passed  1/3  cart-empty
»Test cart-total condition:
»    (ert-test-failed ((should (= (total) 3)) :value nil))
»   FAILED  2/3  cart-total
   passed  3/3  cart-error
Ran 3 tests, 2 results as expected, 1 unexpected`,
  'a style sheet linter': `
src/cart.css
» 12:3  ✖  Expected indentation of 2 spaces   indentation
» 40:1  ✖  Unexpected empty block             block-no-empty

npm ERR! code ELIFECYCLE
npm ERR! errno 2
npm ERR! shop@1.0.0 lint: \`stylelint src\`
npm ERR! Exit status 2`,
  'Grunt with a linter': `
Running "csslint:src" (csslint) task
»Linting src/cart.css ...ERROR
»[L12:C3]
»>> Unknown property 'colour'. (known-properties)
Warning: Task "csslint:src" failed. Use --force to continue.

Aborted due to warnings.`,
  'a site generator': `
      Generating...
»  Liquid Exception: Unknown tag 'endfro' in index.html
»jekyll 3.8.5 | Error:  Unknown tag 'endfro'`,
  'a documentation builder': `
reading sources... [100%] usage

»Warning, treated as error:
»/src/docs/cart.rst:12:undefined label: prices
Makefile:20: recipe for target 'html' failed
make: *** [html] Error 2`,
  'a list checker': `
»README.md:212 "Basket" is not in alphabetical order
Checked 840 entries`,
  'a broken link checker': `
├───OK─── https://example.com/errors
»├─BROKEN─ https://example.com/cart (HTTP_404)
├───OK─── https://example.com/prices
Finished! 3 links found. 1 broken.`,
  'a database that is not there': `
»createdb: could not connect to database template1: FATAL:  role "shop" does not exist
The command "createdb shop" failed and exited with 1 during .

Your build has been stopped.`,
  'a version manager': `
»Version '22.99' not found - try \`nvm ls-remote\` to browse available versions.
»Failed to install 22.99. Remote repository may not be reachable.`,
  'a stalled job': `
test_checkout ... ok
test_error_page ... ok

»No output has been received in the last 10m0s, this potentially indicates a stalled build.
Check the details on how to adjust your build configuration on: https://example.com/

The build has been terminated`,
  'a Clojure namespace': `
»Syntax error compiling at (shop/cart.clj:12:3).
»Unable to resolve symbol: prise in this context

Full report at:
/tmp/clojure-123.edn
Tests failed.`,
  'an Erlang release': `
===> Verifying dependencies...
===> Compiling shop
»===> Failed to fetch and copy dep: {git,"https://example.com/cart",{tag,"1.0"}}
make: *** [compile] Error 1`,
  Dialyzer: `
  Proceeding with analysis...
»cart.erl:12: Function total/1 has no local return
 done in 0m4.12s
done (warnings were emitted)
make: *** [dialyze] Error 2`,
  PowerShell: `
»Import-Module : The specified module 'Cart' was not loaded because no valid module file was found.
At /src/build.ps1:3 char:1
+ Import-Module Cart
+ ~~~~~~~~~~~~~~~~~~
    + CategoryInfo          : ResourceUnavailable: (Cart:String) [Import-Module], FileNotFoundException
    + FullyQualifiedErrorId : Modules_ModuleNotFound,Microsoft.PowerShell.Commands.ImportModuleCommand`,
  'a simulator that is not there': `
»xcodebuild: error: Unable to find a destination matching the provided destination specifier:
		{ OS:9.0, name:iPhone 6 }
	Available destinations for the "Shop" scheme:
${'		{ platform:iOS Simulator, OS:12.2, name:iPhone 8 }\n'.repeat(40)}`,
  'a suite of PHP scripts': `
PASS Errors are reported [tests/error.phpt]
»FAIL Prices are added [tests/total.phpt]
PASS Fails on bad input [tests/bad.phpt]
Tests failed    :    1 (  0.1%) (  0.1%)
Tests passed    :    2 ( 99.9%) ( 99.9%)
Time taken      :   12 seconds`,
  'a runner inside a wrapper that throws': `
  ✔ is empty
»  ✖ adds the prices
»    expected 4 to equal 3
Finished in 1.2 secs
1 test failed
[10:39:36] 'test' errored after 2 s
[10:39:36] Error: 1
    at formatError (/src/node_modules/gulp-cli/lib/format-error.js:20:10)`,
  'a generated file that is stale': `
regenerating
»The file api/cart.pb.go is out of date. Please run hack/update.sh
exit status 1`,
  'a size check': `
  PASS  dist/cart.css: 2.1KB < maxSize 3KB (gzip)
»  FAIL  dist/cart.js: 21.4KB > maxSize 21KB (gzip)
  PASS  dist/shop.js: 9KB < maxSize 10KB (gzip)
error Command failed with exit code 1.
info Visit https://example.com/ for documentation about this command.`,
  'a commit check': `
»⧗   input: fixed stuff
»✖   subject may not be empty [subject-empty]
✖   found 1 problems, 0 warnings`,
  'a server that logs errors, and a failed check': `
2026-01-02 03:04:05,123 ERROR [main] shop.Cart - no price for item 1
2026-01-02 03:04:05,124 ERROR [main] shop.Cart - no price for item 2
»check "total" failed: wanted 3, found 4
2026-01-02 03:04:06,001 ERROR [main] shop.Cart - no price for item 3
2026-01-02 03:04:06,002 INFO  [main] shop.Server - stopped`,
  Ansible: `
TASK [cart : Install] *********
»fatal: [localhost]: FAILED! => {"changed": false, "msg": "No package matching 'cart' is available"}
PLAY RECAP *********
localhost : ok=3 changed=1 unreachable=0 failed=1`,
  Terraform: `
╷
»│ Error: Unsupported argument
│
»│   on main.tf line 3, in resource "bucket" "shop":
╵`,
  OCaml: `
»File "lib/cart.ml", line 3, characters 10-15:
»Error: Unbound value prise
Hint: Did you mean price?`,
  Julia: `
»total: Test Failed at /src/test/runtests.jl:4
»  Expression: total([1, 2]) == 3
»   Evaluated: 4 == 3
Test Summary: | Pass  Fail  Total
cart          |    2     1      3
ERROR: LoadError: Some tests did not pass: 2 passed, 1 failed, 0 errored, 0 broken.
ERROR: Package Shop errored during testing`,
  'a Python script that checks a list': `
»(L212) description should not end with .
»(L340) Basket section is not in alphabetical order
format validation failed!`,
  'a deployment': `
Deploying application
»remote: Invalid username or password.
»fatal: Authentication failed for 'https://example.com/shop.git/'
failed to deploy`,
  'a checksum of a key': `
»bad decrypt
»140735:error:06065064:digital envelope routines:EVP_DecryptFinal_ex:bad decrypt:evp_enc.c:539:
The command "openssl aes-256-cbc -d" failed and exited with 1 during .`,
};
