fn process(job: i32) -> Result<i32, &'static str> {
    assert!(job >= 0);
    60_i32.checked_div(job).ok_or("empty job")
}

fn main() {
    for job in [0, -1, 5] {
        match process(job) {
            Ok(result) => println!("{result}"),
            Err(_) => println!("job {job} failed"),
        }
    }
}
