#[derive(Clone, Copy)]
struct Task {
    name: &'static str,
    done: bool,
}

fn main() {
    let tasks = [
        Task { name: "pack", done: false },
        Task { name: "ship", done: false },
    ];
    for mut task in tasks {
        task.done = true;
    }
    println!("{:?}", tasks.map(|task| task.done));
}
