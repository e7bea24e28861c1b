import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Starts `mdt batch`, given the command that runs mdt. Ask one question at a time. */
export function startBatch([command, ...args]) {
  const mdt = spawn(command, [...args, 'batch'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: mdt.stdout })[Symbol.asyncIterator]();
  return {
    async ask(request) {
      mdt.stdin.write(`${JSON.stringify(request)}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error('mdt ended without an answer. Run `dotnet build` first.');
      const answer = JSON.parse(value);
      if (answer.error) throw new Error(answer.error.message);
      return answer;
    },
    close: () => mdt.stdin.end(),
  };
}
