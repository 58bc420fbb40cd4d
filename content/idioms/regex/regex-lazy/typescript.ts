const html = "<b>bold</b>";
console.log(html.match(/<.+>/g));
console.log(html.match(/<.+?>/g));
