fn main() -> std::process::ExitCode {
    polybundle::run(std::env::args_os())
}
