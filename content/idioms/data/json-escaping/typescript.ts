console.log(JSON.stringify("<b>R&D café</b>"));
