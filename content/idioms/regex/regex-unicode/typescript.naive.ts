console.log("café, mañana!".match(/\w+/gu));
