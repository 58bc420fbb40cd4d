import subprocess

command = ["sh", "-c", "echo no space >&2; exit 3"]
try:
    subprocess.run(command, capture_output=True, text=True)
    print("done")
except subprocess.CalledProcessError as error:
    print(error.returncode, error.stderr.strip())
