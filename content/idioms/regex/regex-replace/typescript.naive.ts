console.log("margin: 10 24".replace(/(\d+)/, "$1px"));
