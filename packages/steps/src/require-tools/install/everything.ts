import type { Platform } from '@ci-tools/platform';
import { ANY_JOB, loadJobs, readVersionFiles, type Config, type Project } from '@ci-tools/project';
import { textAt } from '@ci-tools/text';
import type { Requirement, ToolRequirement } from '@ci-tools/tools';
import { withDefinitions } from '../plan';
import { planWorkflowStep } from '../workflow-step';

/** Every tool that the config, the version files or a workflow's step asks for, on any platform. */
export async function everyTool(
  project: Project,
  config: Config | null,
  platform: Platform,
): Promise<{ tools: ToolRequirement[]; warnings: readonly string[] }> {
  const listed = config?.versionFiles ?? [];
  const versionFiles = listed.length > 0 ? listed : [textAt('auto', '')];
  const pinned = await readVersionFiles(project, versionFiles, config?.folder ?? project.machine.cwd);
  const { jobs, warnings } = await loadJobs(project, platform, ANY_JOB);

  const asked: Requirement[] = [...(config?.tools ?? []), ...withDefinitions(pinned, config)];
  for (const job of jobs) {
    for (const run of job.runs) {
      await run.walk(async (step) => {
        if (step.kind !== 'ours' || step.action !== 'require-tools') return null;
        // A step that does not run for this machine or this event runs for another.
        const { plan } = await planWorkflowStep(
          { ...step, condition: true },
          { ...project.machine, cwd: job.root },
          platform,
        );
        asked.push(...plan.requirements);
        return null;
      });
    }
  }
  return { tools: asked.filter((requirement) => requirement.kind === 'tool'), warnings };
}
