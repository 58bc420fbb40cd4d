fn main() {
    let points = [(1, 10), (2, 40), (3, 90)];
    let (xs, ys): (Vec<_>, Vec<_>) = points.into_iter().unzip();
    println!("{xs:?}");
    println!("{ys:?}");
}
