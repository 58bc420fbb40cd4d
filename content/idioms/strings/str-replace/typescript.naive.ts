const offer = "Only PRICE! Yes, PRICE.";
console.log(offer.replace("PRICE", "$5"));
