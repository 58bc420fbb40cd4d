const post = "Ran 12 km in 58 min #running #pb";
console.log(post.match(/\d+/g) ?? []);
console.log(post.match(/#(\w+)/g) ?? []);
