console.log("café, mañana!".match(/[\p{L}\p{N}_]+/gu));
