// hide
int process(int job) {
    if (job < 0) throw new IllegalArgumentException("negative job");
    return 60 / job;
}

// show
void main() {
    for (int job : List.of(0, -1, 5)) {
        try {
            IO.println(process(job));
        } catch (Exception e) {
            IO.println("job " + job + " failed");
        }
    }
}
