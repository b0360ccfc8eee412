import fs from 'node:fs';
import path from 'node:path';
import { Failure, messageOf } from '../diagnostics/failure.ts';
import { withRetries } from '../http/retry.ts';
import type { SiteFolder } from './types.ts';

export interface Upload {
  readonly name: string;
  readonly files: SiteFolder;
  readonly retentionDays: number | undefined;
  /** An artifact of this name comes from an earlier attempt at the same job, and may be replaced. */
  readonly isRerun: boolean;
}

const forbiddenInPaths = /["<>:|*?\r\n]/;

/** Uploads files as an artifact of the workflow run, and gives its id. */
export async function uploadArtifact({ name, files, retentionDays, isRerun }: Upload): Promise<number> {
  const unfit = files.paths.find((file) => forbiddenInPaths.test(file));
  if (unfit) {
    throw new Failure(
      `The site has the file ${unfit}, but a name in an artifact cannot hold any of " < > : | * ? or a line break.`,
      'Rename the file, or give its post a "slug".',
    );
  }
  const { default: client } = await import('@actions/artifact');
  const locations = files.paths.map((file) => path.join(files.folder, file));
  const upload = () => client.uploadArtifact(name, locations, files.folder, { retentionDays });
  try {
    // The client tries again after a 429 or a 5xx, but not after a cut connection.
    const { id } = await withRetries({ attempts: 4, shouldRetry: wasCut }, (attempt) =>
      upload().catch(async (error: unknown) => {
        if (!isConflict(error) || !(isRerun || attempt > 1)) throw error;
        await client.deleteArtifact(name).catch((cause: unknown) => {
          throw wasCut(cause) ? cause : error;
        });
        return upload();
      }),
    );
    return id!;
  } catch (cause) {
    throw new Failure(`The artifact "${name}" could not be uploaded: ${messageOf(cause)}`, hintFor(cause), { cause });
  }
}

/** Whether a server has the artifact service. The client's own test of this leaves a warning on the run. */
export function hasArtifactService(serverUrl: string): boolean {
  return /^github\.com$|\.(ghe\.com|localhost)$/.test(new URL(serverUrl).hostname);
}

/**
 * Uploads one file unzipped, so that a browser opens it, and gives its id. Its name has to tell its content: an
 * artifact of the run that has the name already is taken for it.
 */
export async function uploadSingleFile(location: string, retentionDays: number): Promise<number> {
  const { default: client } = await import('@actions/artifact');
  const name = path.basename(location);
  // The client warns of a time beyond the repository's limit.
  const limit = Number(process.env.GITHUB_RETENTION_DAYS) || Infinity;
  const options = { skipArchive: true, retentionDays: Math.min(retentionDays, limit) };
  try {
    return await withRetries({ attempts: 2, shouldRetry: wasCut }, async () => {
      return (await client.uploadArtifact(name, [location], path.dirname(location), options)).id!;
    });
  } catch (cause) {
    const found = isConflict(cause) ? await client.getArtifact(name).catch(() => undefined) : undefined;
    // An upload that was cut off holds the name too.
    if (found?.artifact.size === fs.statSync(location).size) return found.artifact.id;
    const hint = isConflict(cause)
      ? 'Another job of this run may be uploading it. If not, run the job again.'
      : hintFor(cause);
    throw new Failure(`The artifact "${name}" could not be uploaded (${messageOf(cause) || 'no cause given'}).`, hint, {
      cause,
    });
  }
}

function wasCut(error: unknown): boolean {
  return /ECONNRESET|ECONNREFUSED|ETIMEDOUT|EHOSTUNREACH|EPIPE|socket hang up|stalled/.test(messageOf(error));
}

function isConflict(error: unknown): boolean {
  return messageOf(error).includes('(409)');
}

function hintFor(error: unknown): string {
  const message = messageOf(error);
  if (isConflict(error)) return 'Another step of this run has used the name. Set "artifact-name" to a different one.';
  if (/quota/i.test(message)) return 'Delete old artifacts, or keep them for less long with "retention-days".';
  if (/GHES/.test(message))
    return 'GitHub Enterprise Server lacks this artifact service. Use "target: branch" or "target: build".';
  return 'Run the job again. If it keeps failing, see https://www.githubstatus.com.';
}
