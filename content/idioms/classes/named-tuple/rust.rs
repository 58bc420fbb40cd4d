struct Size {
    width: u32,
    height: u32,
}

fn main() {
    let size = Size { width: 640, height: 480 };
    println!("{}", size.width);
    let Size { width, height } = size;
    println!("{}", width * height);
}
