// The ceiling: node:http parsing the same bodies, and answering without deciding anything.
import { createServer } from 'node:http';

createServer({ keepAliveTimeout: 72_000 }, (request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk));
  request.on('end', () => {
    const { input } = JSON.parse(Buffer.concat(chunks).toString()).variables;
    const authorize = { allowed: input.path !== '', reason: 'GRANTED', status: 200 };
    const text = JSON.stringify({ data: { authorize } });
    response.writeHead(200, {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(text),
    });
    response.end(text);
  });
}).listen(Number(process.argv[2]), '127.0.0.1', () => console.log('listening'));
