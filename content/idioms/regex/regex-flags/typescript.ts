const log = "Error: disk\nok\nERROR: fan";
console.log(log.match(/^error.*/gim));
