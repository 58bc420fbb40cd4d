const match = /(?<=\$)\d+/.exec("3 items for $42");
if (match) console.log(match[0]);
