//! Prints `js/generated/contract.ts`. The build runs it.

fn main() {
    print!("{}", throughline::contract::typescript());
}
