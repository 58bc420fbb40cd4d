enum Problem {
    BAD_NAME(400),
    STORAGE(500);

    final int status;

    Problem(int status) {
        this.status = status;
    }
}

class AppException extends Exception {

    final Problem problem;

    AppException(Problem problem, String message, Throwable cause) {
        super(message, cause);
        this.problem = problem;
    }
}

String load(String page) throws AppException {
    if (page.contains("/")) {
        var message = "bad name " + page;
        throw new AppException(Problem.BAD_NAME, message, null);
    }
    try {
        return Files.readString(Path.of(page));
    } catch (IOException e) {
        throw new AppException(Problem.STORAGE, "storage failed", e);
    }
}

void main() {
    for (var page : List.of("a/b", "home")) {
        try {
            IO.println(load(page));
        } catch (AppException e) {
            IO.println(e.problem.status + " " + e.getMessage());
        }
    }
}
