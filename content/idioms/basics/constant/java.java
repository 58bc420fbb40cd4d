static final int MAX_RETRIES = 3;

static final int BUDGET_MS = MAX_RETRIES * 250;

void main() {
    IO.println(MAX_RETRIES + " " + BUDGET_MS);
}
