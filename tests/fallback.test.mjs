// The editing tests again, with frames sent into the webview.
process.env.EDGEWISE_SURFACE = 'webview';
await import('./editing.test.mjs');
