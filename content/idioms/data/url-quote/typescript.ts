console.log(encodeURIComponent("Q1/Q2 résumé.pdf"));
