export async function POST(incoming) {
  eval((await incoming.json()).code); // $ sink=code-injection
}
