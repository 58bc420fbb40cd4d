for (const comment of ["", " \t", " ok "]) {
  console.log(comment === "", comment.trim() === "");
}
