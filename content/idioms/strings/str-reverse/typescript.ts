console.log([..."go🚀up"].reverse().join(""));
