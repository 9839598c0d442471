@import org.towerlog.ui.Words
@param org.towerlog.ui.office.RiversPage.River river
!{int lines = Math.max(1, river.runs().size());}
<tbody class="river ${river.stale() ? "stale" : ""}" data-name="${river.name().text()}">
  @for(int i = 0; i < lines; i++)
    <tr>
      @if(i == 0)
        <th scope="rowgroup" rowspan="${lines}" class="name">
          @template.office.Cell(river.name())
          <span class="flags">
            @for(var flag : river.flags())
              <a class="badge ${flag.tone().css()}" href="${flag.href()}">${flag.text()}</a>
            @endfor
            @if(river.stale())<span class="badge plain">Updating</span>@endif
          </span>
        </th>
      @endif
      @if(river.runs().isEmpty())
        <td colspan="6" class="empty muted">
          ${river.stale() ? "Working out the figures…" : "Nothing counted yet"}
        </td>
      @else
        !{var run = river.runs().get(i);}
        !{var goal = run.goal();}
        <th scope="row" class="species">${Words.name(run.species())}</th>
        <td class="num day" data-label="Yesterday">@template.office.Cell(run.yesterday())</td>
        <td class="num sum" data-label="Season">@template.office.Cell(run.season())</td>
        <td class="curve">@if(run.chart() != null)@template.office.Sparkline(run.chart())@endif</td>
        <td class="rank" data-label="Rank">@template.office.Cell(run.rank())</td>
        <td class="against">
          @if(!goal.verdict().isEmpty())
            <span class="verdict">
              <span class="badge ${goal.tone().css()}">${goal.verdict()}</span>
              @if(goal.scale() != null)
                !{var scale = goal.scale();}
                <span class="scale" aria-hidden="true">
                  <i class="aim"
                      style="left:${scale.goalFrom()}%;right:${100 - scale.goalTo()}%"></i>
                  <i class="spread" style="left:${scale.from()}%;right:${100 - scale.to()}%"></i>
                  <i class="middle" style="left:${scale.middle()}%"></i>
                </span>
              @endif
            </span>
          @endif
          <small>
            @if(goal.href() == null)${goal.detail()}@else<a
                href="${goal.href()}">${goal.detail()}</a>@endif
          </small>
        </td>
      @endif
      @if(i == 0)
        <td rowspan="${lines}" class="contact">@template.office.Cell(river.contact())</td>
      @endif
    </tr>
  @endfor
</tbody>
