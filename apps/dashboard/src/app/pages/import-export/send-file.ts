import { ApiError } from '../../api/api';

interface Answer {
  id?: string;
  error?: string;
}

function refusalOf(status: number, answer: Answer | null): ApiError {
  if (answer?.error) return new ApiError(answer.error, status === 401 ? 'UNAUTHENTICATED' : undefined);
  // A proxy answers for itself, and not in JSON.
  if (status === 413) return new ApiError('A proxy in front of Tidemark refused a file of this size. Raise its limit.');
  return new ApiError(`The server gave no answer (status ${status}).`);
}

/** Uploads a file and returns its import's id. `fetch` cannot tell how much of a body it has sent. */
export function sendFile(
  file: File,
  parameters: Record<string, string>,
  onProgress: (share: number) => void,
  abort: AbortSignal,
): Promise<string> {
  return new Promise((resolve, reject) => {
    abort.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', `api/import?${new URLSearchParams({ ...parameters, name: file.name }).toString()}`);
    request.setRequestHeader('Content-Type', 'application/octet-stream');
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onerror = () => reject(new ApiError('The upload broke off, or the file could not be read. Try again.'));
    request.onabort = () => reject(new ApiError('The upload was cancelled.'));
    request.onload = () => {
      const answer = request.response as Answer | null;
      if (request.status === 202 && answer?.id) resolve(answer.id);
      else reject(refusalOf(request.status, answer));
    };
    abort.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
