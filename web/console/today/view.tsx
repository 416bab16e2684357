import type { VNode } from 'preact';
import { Deadlines } from '../analytics/procedure';
import { capitalised, day, fromToday } from '../format';
import { Feed } from '../notices/feed';
import { MakePlan } from '../plans/draft';
import { useScope, useSession } from '../session';
import { Badge, Card, Page } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { useAgenda } from './agenda';
import { FirstSteps } from './first-steps';
import type { Task } from './tasks';

function TaskItem({ task: { title, detail, link, dueOn, isPressing, plan } }: { task: Task }): VNode {
  const { today } = useSession().viewer;
  return (
    <li>
      <div>
        <Badge tone={isPressing ? 'bad' : dueOn ? 'warning' : 'info'}>
          {!dueOn ? 'Waiting' : dueOn <= today ? 'Now' : capitalised(fromToday(dueOn, today))}
        </Badge>
      </div>
      <div>
        <a href={link}>{title}</a>
        <small>{detail}</small>
      </div>
      <div class="actions">{plan && <MakePlan scope={plan} />}</div>
    </li>
  );
}

export function TodayView(): VNode {
  const { viewer } = useSession();
  const agenda = useAgenda();
  // A side without cells can still be sent a case, which must not lie below the checklist.
  const hasTasks = Boolean(agenda.data?.length);
  const firstSteps = useScope('WRITE') && !agenda.outdated && <FirstSteps key="first steps" />;
  return (
    <Page title="Today" lead={day(viewer.today)}>
      <div class="with-aside">
        <div class="stack">
          {!hasTasks && firstSteps}
          <Card title="What needs you" lead="Most urgent first.">
            <Loaded from={agenda}>
              {(tasks) =>
                tasks.length === 0 ? (
                  <Empty>Nothing waits for you.</Empty>
                ) : (
                  <ol class="tasks">
                    {tasks.map((task) => (
                      <TaskItem key={`${task.link} ${task.title}`} task={task} />
                    ))}
                  </ol>
                )
              }
            </Loaded>
          </Card>
          {hasTasks && firstSteps}
          <Deadlines on={viewer.today} />
        </div>
        <Feed />
      </div>
    </Page>
  );
}
