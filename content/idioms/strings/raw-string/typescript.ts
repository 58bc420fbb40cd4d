console.log(String.raw`C:\temp\new`);
console.log('caf\u00e9 says "hi"');
