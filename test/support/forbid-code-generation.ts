// Does to this test's realm what a Content-Security-Policy without 'unsafe-eval' does to a page.
globalThis.Function = new Proxy(Function, {
  construct() {
    throw new EvalError('Code generation from strings is not allowed');
  },
});
