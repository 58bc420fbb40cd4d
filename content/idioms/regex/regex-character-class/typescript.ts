console.log("Help (live) [1965]".replace(/[()[\]]/g, ""));
