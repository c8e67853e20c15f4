// What a tmux pane runs. It is started by showInPane, not by hand.
import { servePane } from './pane/viewer/serve.ts';

const [mailbox] = process.argv.slice(2);
if (mailbox) {
  servePane(mailbox);
} else {
  process.stderr.write('This is the viewer that inkpane starts in a pane. Run: inkpane --tmux FILE\n');
  process.exitCode = 1;
}
