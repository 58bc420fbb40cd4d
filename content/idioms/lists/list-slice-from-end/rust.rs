fn main() {
    let builds = [101, 102, 103, 104];
    let len = builds.len();
    println!("{:?}", &builds[len.saturating_sub(2)..]);
    println!("{:?}", &builds[..len.saturating_sub(1)]);
}
