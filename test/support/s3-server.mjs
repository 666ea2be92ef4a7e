// fauxqs on loopback, with faults to order. Each line of standard input is the new fault, as JSON.
import { createInterface } from 'node:readline';
import { buildApp } from 'fauxqs';

const app = buildApp({ logger: false });
/** Multipart uploads in progress, by id. fauxqs cannot list them. */
const uploads = new Map();
let fault = null;

function strikes(request, kinds) {
  const { method = request.method, path = '' } = fault ?? {};
  if (!kinds.includes(fault?.kind) || method !== request.method || !request.url.includes(path)) return false;
  return fault.times === undefined || fault.times-- > 0;
}

function answer(reply, status, xml) {
  return reply.code(status).type('application/xml').send(xml);
}

/** Two to a page, so that a few uploads make several pages. */
function listUploads({ params, query }) {
  const after = `${query['key-marker'] ?? ''}\0${query['upload-id-marker'] ?? ''}`;
  const rest = [...uploads]
    .map(([id, upload]) => ({ id, place: `${upload.key}\0${id}`, ...upload }))
    .filter(
      ({ bucket, key, place }) =>
        bucket === params.bucket && key.startsWith(query.prefix ?? '') && place > after,
    )
    .sort((a, b) => (a.place < b.place ? -1 : 1));
  const page = rest.slice(0, 2);
  const tag = (name, content) => `<${name}>${content}</${name}>`;
  const fields = page.map(({ id, key, time }) =>
    tag('Upload', tag('Key', key) + tag('UploadId', id) + tag('Initiated', time)),
  );
  if (rest.length > page.length) {
    fields.push(
      tag('IsTruncated', true),
      tag('NextKeyMarker', page[1].key),
      tag('NextUploadIdMarker', page[1].id),
    );
  }
  return tag('ListMultipartUploadsResult', fields.join(''));
}

app.addHook('preHandler', async (request, reply) => {
  if (strikes(request, ['busy', 'denied', 'full', 'reset'])) {
    if (fault.kind === 'reset') return void reply.hijack().raw.destroy();
    const answers = {
      busy: [503, 'ServiceUnavailable'],
      denied: [403, 'AccessDenied'],
      full: [507, 'StorageFull'],
    };
    const [status, code] = answers[fault.kind];
    return answer(reply, status, `<Error><Code>${code}</Code><Message>${code}</Message></Error>`);
  }
  if (strikes(request, ['rangeless'])) delete request.headers.range;
  if (request.method === 'GET' && 'uploads' in request.query) return answer(reply, 200, listUploads(request));
});

app.addHook('onSend', (request, reply, body, done) => {
  const { method, query, params } = request;
  if (reply.statusCode >= 300) return done();
  if (method === 'POST' && 'uploads' in query) {
    const upload = { bucket: params.bucket, key: params['*'], time: new Date().toISOString() };
    uploads.set(/<UploadId>(.*?)</.exec(body)[1], upload);
  } else if (method !== 'PUT') uploads.delete(query.uploadId);
  if (!(Buffer.isBuffer(body) && strikes(request, ['cut']))) return done();
  reply.raw.writeHead(reply.statusCode, reply.getHeaders());
  reply.raw.write(body.subarray(0, body.length >> 1), () => reply.raw.socket.end());
});

await app.inject({ method: 'PUT', url: '/test' });
console.log(`listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`);

for await (const line of createInterface({ input: process.stdin })) {
  const order = JSON.parse(line);
  fault = order.fault;
  console.log(`obeyed ${order.number}.`);
}
process.exit();
