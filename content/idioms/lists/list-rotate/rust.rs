fn main() {
    let mut rota = ["ann", "bo", "cy", "di"];
    let n = 5 % rota.len();
    rota.rotate_left(n);
    println!("{rota:?}");
}
